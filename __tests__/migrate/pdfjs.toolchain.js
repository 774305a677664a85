// `adopt` on code that others wrote: pdf.js, converted and compiled, reads a PDF as the stock build does.

const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");
const { compile } = require("../support/compile");
const { ROOT } = require("../support/project");
const { projectWithCommand } = require("./support");

const toolchain = path.join(ROOT, "__tests__/toolchains/pdfjs");
const FILES = ["pdf.mjs", "pdf.worker.mjs"];

function makePdf() {
  const content = zlib
    .deflateSync("BT /F1 24 Tf 20 100 Td (Computed once) Tj ET 1 0 0 rg 10 10 50 30 re f")
    .toString("latin1");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R /Outlines 6 0 R /PageMode /UseOutlines /Lang (en) >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 200] /Rotate 90 /Contents 4 0 R /Annots [8 0 R] /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${content.length} /Filter /FlateDecode >>\nstream\n${content}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    "<< /Type /Outlines /First 7 0 R /Last 7 0 R /Count 1 >>",
    "<< /Title (Start) /Parent 6 0 R /Dest [3 0 R /Fit] >>",
    "<< /Type /Annot /Subtype /Text /Rect [100 10 120 30] /Contents (A note) >>",
    "<< /Title (Lazy) >>",
  ];
  let text = "%PDF-1.7\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R /Info 9 0 R >>\nstartxref\n${text.length}\n%%EOF`;
  return Buffer.from(text + table + trailer, "latin1");
}

const READER = `
  import fs from "node:fs";
  // This build is for the newest browsers. The legacy one brings the built-ins that Node lacks.
  await import("pdfjs-dist/legacy/build/pdf.mjs");
  await import("pdfjs-dist/legacy/build/pdf.worker.mjs");
  const folder = process.argv[2];
  globalThis.pdfjsWorker = await import(\`./\${folder}/pdf.worker.mjs\`);
  const { getDocument } = await import(\`./\${folder}/pdf.mjs\`);

  const pdf = await getDocument({ data: new Uint8Array(fs.readFileSync("sample.pdf")), verbosity: 0 }).promise;
  const page = await pdf.getPage(1);
  const { fnArray, argsArray } = await page.getOperatorList();
  const result = {
    fingerprints: pdf.fingerprints,
    info: (await pdf.getMetadata()).info,
    outline: await pdf.getOutline(),
    mode: await pdf.getPageMode(),
    viewport: page.getViewport({ scale: 1 }),
    text: await page.getTextContent(),
    annotations: await page.getAnnotations(),
    operators: [fnArray, argsArray],
  };
  fs.writeFileSync(\`\${folder}.json\`, JSON.stringify(result));
  await pdf.destroy();
`;

test("pdf.js reads a PDF the same with every getter that returns `shadow(…)` converted", () => {
  const project = projectWithCommand({
    toolchain,
    tools: ["@babel/core", "pdfjs-dist"],
    files: { "sample.pdf": makePdf(), "read.mjs": READER },
  });
  for (const name of FILES) {
    const code = project.read(`node_modules/pdfjs-dist/build/${name}`);
    project.write({ [`stock/${name}`]: code, [`adopted/${name}`]: code });
  }

  // `shadow` makes the key enumerable, so these are no safe changes.
  const { status, stdout, stderr } = project.run("adopt", "adopted", "--via", "shadow", "--unsafe", "--write");
  expect([status, stderr.replace(/^Read .*\n/gm, "")]).toEqual([0, ""]);
  expect(stdout).toContain("144 getters converted in 2 of 2 files");
  expect(stdout.match(/^\+ +(?:static )?lazy /gm)).toHaveLength(144);
  for (const name of FILES) expect(project.read(`adopted/${name}`)).not.toMatch(/get \w+\(\) {[^}]*return shadow\(/);

  for (const name of FILES)
    fs.writeFileSync(project.at("adopted", name), compile(project.read(`adopted/${name}`), { compact: true }));
  const [stock, adopted] = ["stock", "adopted"].map((folder) => {
    expect(project.node(["read.mjs", folder])).toMatchObject({ status: 0 });
    return JSON.parse(project.read(`${folder}.json`));
  });
  expect(stock).toMatchObject({
    info: { Title: "Lazy" },
    outline: [{ title: "Start" }],
    text: { items: [{ str: "Computed once" }] },
  });
  expect(adopted).toEqual(stock);
});
