import { library } from "../../config/tsup.js";

export default library({ arrow: "src/arrow/index.ts" });
