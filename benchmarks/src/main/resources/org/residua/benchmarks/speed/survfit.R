# Rscript survfit.R FILE ENTRY REPEATS
# With 0 repeats: read, fit and print the summary. Otherwise: print the median seconds of the fit alone.
suppressMessages({library(survival); library(data.table)})
arguments <- commandArgs(trailingOnly = TRUE)
units <- fread(arguments[1])
model <- if (as.logical(arguments[2])) Surv(entry, time, failed) ~ 1 else Surv(time, failed) ~ 1
fit <- function() survfit(model, data = units, conf.type = "log-log")
repeats <- as.integer(arguments[3])
if (repeats == 0) {
  print(fit(), print.rmean = TRUE)
} else {
  cat(median(replicate(repeats, system.time(fit())[["elapsed"]])), "\n")
}
