#pragma once

#include "teaching/sheet_set.h"

namespace scaliger {

/// Returns one web page that marks the exercises by itself, and needs no network.
QByteArray sheetsAsWebPage(const SheetSet& set);
/// Returns a bank of questions in Moodle's XML, with a category for each exercise and a question for each sheet.
QByteArray sheetsAsMoodleBank(const SheetSet& set);
/// Returns the teacher's key as CSV, with a row for each exercise of each sheet.
QByteArray sheetsKeyAsCsv(const SheetSet& set);

/// Reads a list of names, each with a date or not, in any of the encodings and separators that a log may have.
Checked<QList<Pupil>> readPupils(const QString& path, ReadingHabits habits);

} // namespace scaliger
