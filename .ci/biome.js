// Runs Biome on every script but the old ones, which `exclude` in tsconfig.json lists for both tools.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const FOLDERS = [".ci", "benchmarks", "packaging", "src", "tests"];
const BIOME = "node_modules/@biomejs/biome/bin/biome";

const { exclude } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
const scripts = FOLDERS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.[cm]?[jt]s$/.test(path) && !exclude.includes(path));
const options = ["check", "--error-on-warnings", ...process.argv.slice(2)];

process.exit(spawnSync(process.execPath, [BIOME, ...options, ...scripts], { stdio: "inherit" }).status ?? 1);
