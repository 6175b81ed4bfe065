import type { Schema } from "../model";

/** The API's sentence, with each setting called what its field is. */
export function inWords(info: string, { properties }: Schema): string {
  return info.replace(/^\w+|\b[a-z]+[A-Z]\w*/g, (name) =>
    Object.hasOwn(properties, name) ? `“${properties[name]?.title}”` : name,
  );
}
