import { library } from "../../config/tsup.js";

export default { ...library({ main: "src/main.ts", job: "src/job.ts" }), dts: false };
