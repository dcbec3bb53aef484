/** The nonce that a Content-Security-Policy header asks of scripts, or else of anything. */
export function nonceIn(policy: unknown): string | undefined {
  const text = `${policy ?? ""}`;
  const forScripts = /\bscript-src[^;,]*?'nonce-([^']+)'/i.exec(text);
  return (forScripts ?? /'nonce-([^']+)'/i.exec(text))?.[1];
}
