import { SaxesParser } from 'saxes';

export function parseXml(xml) {
  const top = { children: [] };
  const open = [top];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, children: [], text: '' };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return top.children[0];
}

/** The node, and all that are in it. */
export function within(node, found = []) {
  found.push(node);
  for (const child of node.children) within(child, found);
  return found;
}
