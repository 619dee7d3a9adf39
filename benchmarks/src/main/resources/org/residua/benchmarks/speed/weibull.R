# Rscript weibull.R FILE REPEATS
# With 0 repeats: read, fit and print. Otherwise: print the median seconds of the fit alone.
suppressMessages({library(survival); library(data.table)})
arguments <- commandArgs(trailingOnly = TRUE)
units <- fread(arguments[1])
fit <- function() survreg(Surv(time, failed) ~ 1, data = units, dist = "weibull")
repeats <- as.integer(arguments[2])
if (repeats == 0) {
  print(fit())
} else {
  cat(median(replicate(repeats, system.time(fit())[["elapsed"]])), "\n")
}
