import { readFileSync } from "node:fs";
import { join } from "node:path";
import { APP, bundle } from "./vite-config.ts";

function replaceOne(html: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(html)) throw new Error(`index.html has nothing that matches ${pattern}`);
  return html.replace(pattern, () => replacement);
}

/** The whole planner as one page. From file:// a browser loads no module, worker or wasm file, so all are inside. */
export async function singleFile(licences: string): Promise<string> {
  const [script, other] = await bundle({
    publicDir: false,
    build: {
      write: false,
      assetsInlineLimit: Number.POSITIVE_INFINITY,
      rolldownOptions: { input: join(APP, "main.ts"), output: { codeSplitting: false } },
    },
  });
  if (!script || other) throw new Error("The single file must be one script");
  const read = (path: string): string => readFileSync(join(APP, path), "utf8");
  // Either sequence would change where the HTML parser ends the script.
  const code = script.code.replace(/<(\/script|!--)/gi, "\\x3C$1");
  const icon = `data:image/svg+xml,${encodeURIComponent(read("public/icon.svg"))}`;

  let html = read("index.html").replace(/ *<link rel="(manifest|apple-touch-icon)".*\n/g, "");
  html = replaceOne(html, /\/icon\.svg/, icon);
  html = replaceOne(html, /<link rel="stylesheet".*/, `<style>${read("page.css")}</style>`);
  html = replaceOne(html, /<script .*/, `<script type="module">${code}</script>`);
  return `${html}<!--\n${licences.replace(/--(!?)>/g, "--$1 >")}\n-->\n`;
}
