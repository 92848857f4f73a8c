export { renderDocument } from './render-document.js';

export type { RenderDocumentOptions } from './render-document.js';
