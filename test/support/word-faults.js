// What Word calls damage, or shows wrongly, as far as its documentation and its users tell. It shares no code with the writer.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { parseXml, within } from './xml-tree.js';

const REVISIONS = /^w:(ins|del|moveFrom|moveTo|cellIns|cellDel|\w+Change)$/;
const RANGES = ['bookmark', 'commentRange', 'moveFromRange', 'moveToRange', 'perm'];
const ENDS_IN_PARAGRAPH = ['w:tc', 'w:hdr', 'w:ftr', 'w:txbxContent', 'w:footnote', 'w:endnote'];
const STORY_ROOTS = ['w:document', 'w:hdr', 'w:ftr', 'w:footnotes', 'w:endnotes', 'w:comments'];
const ORDERS = {
  'w:rPr': 'rStyle rFonts b bCs i iCs color sz szCs u rtl cs lang rPrChange',
  'w:pPr': 'pStyle keepNext pageBreakBefore numPr spacing ind jc rPr sectPr pPrChange',
  'w:sectPr': 'footnotePr endnotePr type pgSz pgMar pgNumType cols titlePg docGrid',
};

const named = (nodes, name) => nodes.filter((node) => node.name === name);
const values = (nodes, key) =>
  nodes.map(({ attributes }) => attributes[key]).filter((id) => id !== undefined);
const repeated = (list) => [...new Set(list.toSorted().filter((id, index, all) => id === all[index - 1]))];

/** The faults of a .docx file, each as a sentence. */
export function wordFaults(docx) {
  const files = unzipSync(docx);
  const xmlNames = Object.keys(files).filter(
    (name) => /\.(xml|rels)$/.test(name) && !name.startsWith('customXml'),
  );
  const roots = new Map(xmlNames.map((name) => [name, parseXml(strFromU8(files[name]))]));
  const stories = [...roots].filter(
    ([name, root]) => STORY_ROOTS.includes(root.name) && !name.includes('glossary'),
  );
  const nodes = stories.flatMap(([, root]) => within(root));
  const numbering = within(roots.get('word/numbering.xml') ?? parseXml('<none/>'));
  return [
    ...packageFaults(files, roots),
    ...stories.flatMap(([name, root]) => storyFaults(name, within(root), roots)),
    ...idFaults([...nodes, ...numbering]),
    ...['footnote', 'endnote', 'comment'].flatMap((kind) => noteFaults(kind, nodes)),
    ...values(named(nodes, 'w:numId'), 'w:val')
      .filter((id) => id !== '0' && !values(named(numbering, 'w:num'), 'w:numId').includes(id))
      .map((id) => `the list ${id} is not defined`),
  ];
}

function packageFaults(files, roots) {
  const types = roots.get('[Content_Types].xml').children;
  const declared = values(types, 'PartName').map((name) => name.slice(1));
  const extensions = values(types, 'Extension').map((one) => one.toLowerCase());
  const targets = [...roots]
    .filter(([name]) => name.endsWith('.rels'))
    .flatMap(([name, { children }]) =>
      children
        .filter(({ attributes }) => attributes.TargetMode !== 'External')
        .map(({ attributes: { Target } }) => posix.resolve('/', name, '../..', Target).slice(1)),
    );
  const needsType = (name) => /header|footer|chart\d/.test(name) && name.endsWith('.xml');
  const hasType = (name) =>
    declared.includes(name) ||
    (!needsType(name) && extensions.includes(name.split('.').at(-1).toLowerCase()));
  return [
    ...[...targets, ...declared].filter((name) => !(name in files)).map((name) => `${name} is missing`),
    ...repeated(declared).map((name) => `${name} has two content types`),
    ...targets.filter((name) => !hasType(name)).map((name) => `${name} has no content type`),
  ];
}

function storyFaults(name, nodes, roots) {
  const faults = [];
  const related = values(
    roots.get(posix.join(name, '../_rels', `${posix.basename(name)}.rels`))?.children ?? [],
    'Id',
  );
  for (const id of repeated(related)) faults.push(`two relationships are ${id}`);
  const known = new Set(related);
  for (const id of [...values(nodes, 'r:id'), ...values(nodes, 'r:embed')])
    if (id !== '' && !known.has(id)) faults.push(`${id} leads nowhere`);

  for (const kind of RANGES) {
    const [starts, ends] = ['Start', 'End'].map((side) =>
      values(named(nodes, `w:${kind}${side}`), 'w:id').sort(),
    );
    if (starts.join() !== ends.join()) faults.push(`a ${kind} lacks its start or its end`);
  }
  const steps = values(named(nodes, 'w:fldChar'), 'w:fldCharType');
  if (steps.filter((step) => step === 'begin').length !== steps.filter((step) => step === 'end').length)
    faults.push('a field lacks its start or its end');
  return [...faults, ...nodes.flatMap(nodeFaults)].map((fault) => `${name}: ${fault}`);
}

function nodeFaults(node) {
  const { name, children, attributes } = node;
  const blocks = () => within(node).filter((one) => one.name === 'w:p' || one.name === 'w:tbl');
  const order = ORDERS[name]?.split(' ') ?? [];
  const ranks = children.map((child) => order.indexOf(child.name.slice(2))).filter((rank) => rank >= 0);
  const lastBlock = children.findLast((child) => ['w:p', 'w:tbl', 'w:sdt'].includes(child.name));
  const has = (property) => named(children, 'w:rPr')[0]?.children.some((one) => one.name === property);
  const checks = {
    'ends in no paragraph': ENDS_IN_PARAGRAPH.includes(name) && (lastBlock?.name ?? 'w:tbl') === 'w:tbl',
    'has no rows': name === 'w:tbl' && blocks().length === 1,
    'is empty': name === 'w:sdtContent' && children.length === 0,
    'has its properties out of order, or one twice': ranks.some((rank, index) => rank <= ranks[index - 1]),
    'has a section that is not its last part':
      name === 'w:body' && children.slice(0, -1).some((child) => child.name === 'w:sectPr'),
    'has Urdu without w:rtl':
      name === 'w:r' &&
      named(children, 'w:t').some(({ text }) => /[\u0600-\u06ff]/.test(text)) &&
      !has('w:rtl'),
    'has a mark of ours': Object.keys(attributes).some((key) => key.startsWith('inr')),
  };
  return Object.keys(checks)
    .filter((fault) => checks[fault])
    .map((fault) => `${name} ${fault}`);
}

function idFaults(nodes) {
  const where = (pattern) => nodes.filter(({ name }) => pattern.test(name));
  const controls = named(nodes, 'w:sdtPr').flatMap(({ children }) => named(children, 'w:id'));
  const kinds = {
    bookmark: values(named(nodes, 'w:bookmarkStart'), 'w:id'),
    "bookmark's name": values(named(nodes, 'w:bookmarkStart'), 'w:name'),
    "comment's range": values(named(nodes, 'w:commentRangeStart'), 'w:id'),
    revision: values(where(REVISIONS), 'w:id'),
    'content control': values(controls, 'w:val'),
    paragraph: values(nodes, 'w14:paraId'),
    drawing: values(named(nodes, 'wp:docPr'), 'id'),
    shape: values(where(/^v:(shape|rect|roundrect|oval|line|group)$/), 'id'),
    header: values(where(/^w:(header|footer)Reference$/), 'r:id'),
    chart: values(named(nodes, 'c:chart'), 'r:id'),
    list: values(named(nodes, 'w:num'), 'w:numId'),
  };
  return Object.entries(kinds).flatMap(([kind, ids]) =>
    repeated(ids).map((id) => `the ${kind} ${id} comes twice`),
  );
}

/** LibreOffice hands notes out by their order, so that must be the order of their references. */
function noteFaults(kind, nodes) {
  const notes = named(nodes, `w:${kind}`).filter(({ attributes }) => !attributes['w:type']);
  const ids = values(notes, 'w:id');
  const references = values(named(nodes, `w:${kind}Reference`), 'w:id');
  const agree =
    kind === 'comment'
      ? ids.toSorted().join() === references.toSorted().join()
      : ids.join() === references.join();
  return agree && repeated(ids).length === 0 ? [] : [`the ${kind}s ${ids} have the references ${references}`];
}
