import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Serves an Express app on loopback until the test ends, and gives a `fetch` for its paths. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return (path, headers = {}, body = undefined) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      headers,
      body,
      method: body === undefined ? 'GET' : 'POST',
    });
}
