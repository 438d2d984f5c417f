/** Mail programs on Windows cut a longer mailto: address short. */
const LONGEST_MAILTO = 2000;

/** A mailto: address with the first of `bodies` that is short enough, or undefined if none is. */
export function mailTo(recipient: string, subject: string, bodies: string[]): string | undefined {
  // A lone surrogate would make the encoding throw.
  const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
  const start = `mailto:${encode(recipient).replace("%40", "@")}?subject=${encode(subject)}&body=`;
  return bodies
    .map((body) => start + encode(body.replace(/\r?\n/g, "\r\n")))
    .find(({ length }) => length <= LONGEST_MAILTO);
}
