import { mountPlanner } from "../ui/mount.tsx";

mountPlanner(document.getElementById("planner") as HTMLElement, {});
