# Rscript causes.R FILE REPEATS
# Prints the median seconds of cuminc alone. The failures' three causes take turns by row.
suppressMessages({library(cmprsk); library(data.table)})
arguments <- commandArgs(trailingOnly = TRUE)
units <- fread(arguments[1])
cause <- units$failed * ((seq_len(nrow(units)) - 1L) %% 3L + 1L)
cat(median(replicate(as.integer(arguments[2]), system.time(cuminc(units$time, cause))[["elapsed"]])), "\n")
