/** A spreadsheet would run a text that starts like a formula. */
export function guarded(text: string): string {
  return /^[=+\-@']/.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.replace(/^'(?=[=+\-@'])/, "");
}
