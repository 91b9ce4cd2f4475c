// Runs workload.py under Pyodide, with nothing but what lies in the folder that is named. Writes result.json there.

import { writeFileSync } from "node:fs";
import { argv } from "node:process";
import { loadPyodide } from "pyodide";

const folder = argv[2];
const pyodide = await loadPyodide({ env: { SAYAGAIN_CACHE: "/site/cache" } });
pyodide.mountNodeFS("/site", folder);
const result = pyodide.runPython("import sys; sys.path.append('/site'); import workload; workload.run()");
writeFileSync(`${folder}/result.json`, result);
