# Rscript npsurv.R FILE
# Prints the seconds of one fit, which is too slow to repeat, and its log-likelihood.
suppressMessages(library(npsurv))
intervals <- as.matrix(read.csv(commandArgs(trailingOnly = TRUE)[1]))
seconds <- system.time(fit <- npsurv(intervals))[["elapsed"]]
cat(seconds, format(fit$ll, digits = 17), "\n")
