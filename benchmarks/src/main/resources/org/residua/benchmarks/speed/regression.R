# Rscript regression.R FILE PEER REPEATS
# coxph or survreg: read, fit and print. coxph.fit: print the median seconds of the compiled fit alone.
suppressMessages({library(survival); library(data.table)})
arguments <- commandArgs(trailingOnly = TRUE)
units <- fread(arguments[1])
if (arguments[2] == "coxph.fit") {
  x <- as.matrix(units[, -(1:2)])
  y <- Surv(units$time, units$failed)
  fit <- function() coxph.fit(x, y, NULL, NULL, NULL, coxph.control(), NULL, "efron", NULL, resid = FALSE)
  cat(median(replicate(as.integer(arguments[3]), system.time(fit())[["elapsed"]])), "\n")
} else {
  print(match.fun(arguments[2])(Surv(time, failed) ~ ., data = units))
}
