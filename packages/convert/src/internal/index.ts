// What statakit's packages share among themselves. None of it is promised to other programs.
export { describeAsJson } from "../detect/describe-file.js";
export { detectFormat, HEAD_BYTES } from "../detect/detect-format.js";
export { type AnyFile, openAnyFile } from "../detect/open-any.js";
export { hasStataName } from "../common/format-names.js";
export {
  listReadOptions,
  parseEncoding,
  parseWholeNumber,
  READ_OPTIONS,
  type ReadOption,
  type ReadSettings,
} from "../common/read-option-table.js";
export { type Answer, answersTo } from "../common/answers.js";
export type { Crew, Job } from "../common/threads/job.js";
export { fileEndings } from "../common/file-endings.js";
export { listZippedFolder } from "../detect/open-zip.js";
export { hasDataName } from "../formats/zip/choose.js";
export { isClutter, listZippedFiles, type ZippedFile } from "../formats/zip/members.js";
export { streamZip } from "../formats/zip/write.js";
export { metadataTemplate } from "../metadata/template.js";
export { FORMATS } from "../formats/table.js";
export { decodePlainText } from "../encoding/plain-text.js";
