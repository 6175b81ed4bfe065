import type { Schema } from "../model";

/** The API's sentence, with each setting and choice called what its field calls it. */
export function withSettingTitles(info: string, { properties }: Schema): string {
  return info.replace(
    /(^\w+|\b[a-z]+[A-Z]\w*)(?:( is | must be )(\w+))?/g,
    (words, name: string, verb = "", value = "") => {
      const setting = Object.hasOwn(properties, name) ? properties[name] : undefined;
      const label = setting?.["x-labels"]?.[value];
      return setting ? `“${setting.title}”${verb}${label ? `“${label}”` : value}` : words;
    },
  );
}
