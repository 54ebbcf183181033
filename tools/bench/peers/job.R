# Usage: job.R PACKAGE version | read FILE | write FILE OUT. Prints the version, or the seconds that the work took.
words <- commandArgs(trailingOnly = TRUE)
peer <- list(
  haven = list(
    read = function(path) haven::read_dta(path),
    write = function(frame, path) haven::write_dta(frame, path, version = 14)
  ),
  readstata13 = list(
    read = function(path) readstata13::read.dta13(path, convert.factors = FALSE, convert.dates = FALSE),
    write = function(frame, path) readstata13::save.dta13(frame, path, version = 118)
  )
)[[words[1]]]
invisible(loadNamespace(words[1]))

if (words[2] == "version") {
  cat(format(packageVersion(words[1])))
} else if (words[2] == "read") {
  cat(system.time(peer$read(words[3]))[["elapsed"]])
} else {
  frame <- peer$read(words[3])
  cat(system.time(peer$write(frame, words[4]))[["elapsed"]])
}
