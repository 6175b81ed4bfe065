/**
 * Whether two spellings probably name one user. The server owns the real rule; this one only
 * decides which screen to open.
 */
export function sameUser(one: string, other: string): boolean {
  return fold(one) === fold(other);
}

function fold(userId: string): string {
  return userId
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/@([^@/\\?#:]+)$/, (_, domain: string) => `@${toAscii(domain)}`);
}

function toAscii(domain: string): string {
  try {
    return new URL(`https://${domain}`).hostname;
  } catch {
    return domain;
  }
}
