# Rscript mcf.R UNITS REPEATS
# Prints the median seconds of survfit with robust errors, on a fleet drawn from the same law as McfSpeed's.
suppressMessages(library(survival))
arguments <- as.integer(commandArgs(trailingOnly = TRUE))
set.seed(1)
rows <- do.call(rbind, lapply(seq_len(arguments[1]), function(id) {
  end <- runif(1, 1, 2)
  ages <- sort(runif(sample(0:8, 1), 0, end))
  cbind(id, from = c(0, ages), to = c(ages, end), repair = c(ages > 0, FALSE))
}))
fleet <- as.data.frame(rows)
fit <- function() survfit(Surv(from, to, repair) ~ 1, fleet, id = id, robust = TRUE, timefix = FALSE)
cat(median(replicate(arguments[2], system.time(fit())[["elapsed"]])), "\n")
