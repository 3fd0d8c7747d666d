#pragma once

#include "log_convert/log_job.h"
#include "log_reading/log_rows.h"

namespace scaliger {

/// Adds columns to a log, in constant memory. The rows' shape comes from `measureLog`, so the file is read twice, and
/// a refusal comes before any output.
class LogConverter : public Converter {
public:
    LogConverter(std::unique_ptr<TableReader> reader, LogRows rows)
        : m_reader{std::move(reader)}, m_rows{std::move(rows)} {}

    Checked<LogTally> convert(const LogJob& job) override;
    LogPreview preview(const LogJob& job, int count) override;

private:
    std::unique_ptr<TableReader> m_reader;
    LogRows m_rows;
};

} // namespace scaliger
