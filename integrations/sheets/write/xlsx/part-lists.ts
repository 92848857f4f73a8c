// The entries of the parts that list a workbook's other parts.
import { element } from '../../../ooxml/xml.js';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

export function contentType(name: string, type: string, prefix = ''): string {
  return element(`${prefix}Override`, {
    PartName: `/${name}`,
    ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
  });
}

export function relationship(id: string, type: string, target: string, prefix = ''): string {
  return element(`${prefix}Relationship`, { Id: id, Type: `${RELATIONSHIPS}/${type}`, Target: target });
}
