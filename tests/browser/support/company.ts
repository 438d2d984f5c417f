import { test as base, expect } from "@playwright/test";
import { DIST } from "../../../frontend/bundling/folders.ts";
import { staticFiles } from "../../../frontend/cli/static-files.ts";
import { startServer } from "./servers.ts";

/** Sawplan's files under a sub-path of one origin, and a company's site with the strict CSP on another. */
async function startSites() {
  const dist = staticFiles(DIST);
  const settings = { cors: true, postStatus: 200 };
  const fetched: string[] = [];
  const files = await startServer((request, response) => {
    fetched.push(request.url ?? "");
    if (settings.cors) response.setHeader("access-control-allow-origin", "*");
    request.url = request.url?.startsWith("/tools/sawplan/") ? request.url.slice("/tools/sawplan".length) : "/missing";
    dist(request, response);
  });
  const planner = `${files.address}tools/sawplan/`;
  const policy = `default-src 'self' ${files.origin}; script-src ${files.origin} 'wasm-unsafe-eval'; worker-src blob: ${files.origin}; img-src 'self' data: blob:`;
  const pages = new Map<string, string>();
  const posts: string[] = [];
  const types = { html: "text/html; charset=utf-8", css: "text/css", json: "application/json" };
  const site = await startServer(async (request, response) => {
    fetched.push(request.url ?? "");
    if (request.method === "POST") {
      posts.push(Buffer.concat(await request.toArray()).toString());
      response
        .writeHead(settings.postStatus, { "content-type": "text/plain", location: "/order.html" })
        .end("Thank you");
      return;
    }
    const name = request.url?.slice(1).split("?")[0] ?? "";
    const headers = { "content-type": types[name.split(".")[1]] ?? "text/plain", "content-security-policy": policy };
    response.writeHead(pages.has(name) ? 200 : 404, headers).end(pages.get(name));
  });
  const put = (name: string, content: string | object) => {
    pages.set(name, typeof content === "string" ? content : JSON.stringify(content));
    return site.address + name;
  };
  return {
    planner,
    address: site.address,
    script: `<script src="${planner}sawplan.js"></script>`,
    settings,
    fetched,
    posts,
    put,
    putPage: (body: string) =>
      put(
        "order.html",
        `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Company</title><main><h1>Company</h1>${body}</main>`,
      ),
    stop: () => Promise.all([files.stop(), site.stop()]),
  };
}

/** A test that uses `company` also fails on any breach of the CSP and any uncaught error. */
export const test = base.extend<{ company: Awaited<ReturnType<typeof startSites>> }>({
  company: async ({ context }, use) => {
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    await context.exposeFunction("reportFault", (fault: string) => faults.push(fault));
    await context.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) =>
        reportFault(`${event.violatedDirective} ${event.blockedURI} ${event.sourceFile}`),
      ),
    );
    const company = await startSites();
    await use(company);
    await company.stop();
    expect(faults).toEqual([]);
  },
});
