import { inrForRequest, type INRLocalsOptions } from '../view/for-request.js';
import type { INRLocal } from '../view/local.js';
import type { LanguageRequest } from '../request-language.js';

export type { INRLocalsOptions } from '../view/for-request.js';
export type { AdapterOptions } from '../../adapter/options.js';
export type { INRLocal } from '../view/local.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended through this namespace.
  namespace Express {
    interface Locals {
      inr: INRLocal;
    }
  }
}

/** The Express middleware that `inrLocals` returns. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Express would infer a route's types from a fixed request.
export type INRMiddleware = <Request extends LanguageRequest>(
  request: Request,
  response: { locals: object; vary(field: string): unknown },
  next: () => void,
) => void;

/**
 * Middleware that sets `res.locals.inr`.
 * @example
 * import express from 'express';
 * const app = express().use(inrLocals({ locales: ['en', 'hi'] }));
 * app.get('/', (req, res) => res.send(res.locals.inr.words(500)));
 * const server = app.listen(0, '127.0.0.1');
 * await new Promise((resolve) => server.on('listening', resolve));
 * await (await fetch(`http://127.0.0.1:${server.address().port}/?lang=hi`)).text(); // → 'पाँच सौ रुपये'
 * server.close();
 */
export function inrLocals(options: INRLocalsOptions = {}): INRMiddleware {
  const inrFor = inrForRequest(options);
  return (request, response, next) => {
    if (inrFor.vary) response.vary(inrFor.vary);
    Object.assign(response.locals, { inr: inrFor(request) });
    next();
  };
}
