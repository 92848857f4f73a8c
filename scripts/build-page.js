// Builds the offline page: one HTML file that holds its script, its worker and its styles.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { collectLicences } from './licences.js';

/** An `import()` keeps all that a package exports. Of htmlparser2 the page needs only the parser. */
const ONLY_THE_HTML_PARSER = {
  name: 'only-the-html-parser',
  setup(bundler) {
    bundler.onResolve({ filter: /^htmlparser2$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, namespace: 'parser' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'parser' }, () => ({
      contents: "export { Parser } from 'htmlparser2';",
      resolveDir: '.',
    }));
  },
};

export async function buildPage(path) {
  const licences = collectLicences();
  async function bundle(file) {
    const { outputFiles } = await build({
      entryPoints: [`integrations/page/${file}`],
      bundle: true,
      minify: true,
      write: false,
      target: 'es2022',
      charset: 'utf8',
      legalComments: 'none',
      plugins: [licences.plugin, ONLY_THE_HTML_PARSER],
    });
    // Inside a script element, HTML gives these a meaning of its own, and drops control characters.
    return outputFiles[0].text.replace(
      /<(?=!--|\/?script)|(?![\n\t])\p{Cc}/giu,
      (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
  }
  const [script, worker, style] = await Promise.all(['main.tsx', 'worker/main.ts', 'style.css'].map(bundle));

  // Handlebars compiles a template with `Function`, and a letter's preview has styles of its own.
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  writeFileSync(
    path,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rupees in figures and words</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. Save it, and open it in a browser.</noscript>
<div id="app"></div>
<script type="text/plain" id="worker">${worker}</script>
<script>${script}</script>
<script type="text/plain" id="licences">
inr-format\n\n${readFileSync('LICENSE', 'utf8')}\n${licences.text()}</script>
</body>
</html>
`,
  );
}
