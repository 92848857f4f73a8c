// Builds the offline page: one HTML file that holds its script, its worker and its styles.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { collectLicences } from './licences.js';

/**
 * An esbuild plugin. A dynamic `import()` bundles all that a package exports, but the page needs only
 * htmlparser2's parser.
 */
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

/** Matches the "<" of "<!--", "<script" and "</script", and control characters, which HTML would misread or drop. */
const UNSAFE_IN_SCRIPT = /<(?=!--|\/?script)|(?![\n\t])\p{Cc}/giu;

const toHexEscape = (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** Bundles one file of the page, as text that can stand inside an HTML element. */
async function bundle(file, licences) {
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
  return outputFiles[0].text.replace(UNSAFE_IN_SCRIPT, toHexEscape);
}

export async function buildPage(path) {
  const licences = collectLicences();
  const [script, worker, style] = await Promise.all(
    ['main.tsx', 'worker/main.ts', 'style.css'].map((file) => bundle(file, licences)),
  );

  // Handlebars needs 'unsafe-eval' to compile a template, and a letter's preview needs 'unsafe-inline' for its styles.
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
