import { app } from './app.js';

const ANY_FREE_PORT = 0;

// Without PORT it tries 3000, and takes any free port where that one is in use.
function listen(port) {
  const server = app.listen(port, '127.0.0.1', (error) => {
    if (!error) {
      const { port: actualPort } = server.address();
      console.log(`The example invoice is at http://127.0.0.1:${actualPort}/ and the page at /page`);
    } else if (error.code === 'EADDRINUSE' && !process.env.PORT) {
      listen(ANY_FREE_PORT);
    } else {
      console.error(`Cannot listen on port ${port}: ${error.message}`);
      process.exitCode = 1;
    }
  });
}

listen(Number(process.env.PORT ?? 3000));
