# Rscript lifetimes.R FILE
# Turns a register into ages, as the Builder does, but is told the dates' format and checks nothing.
suppressMessages(library(data.table))
units <- fread(commandArgs(trailingOnly = TRUE)[1], na.strings = "")
day <- function(text) as.integer(as.IDate(text, format = "%d/%m/%Y"))
from <- day("01/01/2010")
units[, `:=`(installed = day(installed), failed = day(failed))]
units[, end := fcoalesce(failed, day("31/12/2023"))]
fwrite(units[end > from, .(unit, Entry = pmax(from - installed, 0L), Time = end - installed,
                           Event = !is.na(failed), Count = 1L)])
