import { KIT_STYLES } from "./kit/styles.ts";

const screens = import.meta.glob<string>(["./**/*.css", "!./kit/*", "!./order/*"], {
  query: "?inline",
  import: "default",
  eager: true,
});

export const PLANNER_STYLES: string[] = [...KIT_STYLES, ...Object.values(screens)];
