import { execFileSync } from "node:child_process";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import DxfParser from "dxf-parser";

const decode = (bytes) => new TextDecoder("utf-8", { fatal: true }).decode(bytes);
const poppler = (program, flags, input) => execFileSync(program, flags, { input, encoding: "utf8", maxBuffer: 1e8 });

/** The text of each page as Poppler reads it, in the order written, with single spaces. */
export function pdfPages(bytes, flags = []) {
  const text = poppler("pdftotext", ["-raw", ...flags, "-", "-"], bytes);
  return text
    .split("\f")
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, " ").trim());
}

export const pdfInfo = (bytes) => poppler("pdfinfo", ["-"], bytes);

export function readSvg(bytes) {
  const document = new DOMParser({ onError: onWarningStopParsing }).parseFromString(decode(bytes), "image/svg+xml");
  return (tag) => [...document.getElementsByTagName(tag)];
}

export const readDxf = (bytes) => new DxfParser().parseSync(decode(bytes));
