// Installs the tarball in an empty folder, which is removed at the end.
import {execFileSync} from "node:child_process";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";

const build = resolve(process.env.NESTOR_BUILD);
export const native = join(build, "bin/nestor");
export const folder = mkdtempSync(join(tmpdir(), "nestor-"));
process.on("exit", () => rmSync(folder, {recursive: true}));

writeFileSync(join(folder, "package.json"), '{"type": "module"}');
execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", "--no-update-notifier",
  join(build, "web/nestor.tgz")], {cwd: folder});

writeFileSync(join(folder, "user.js"), 'export * from "nestor";');
export const load = () => import(pathToFileURL(join(folder, "user.js")));
