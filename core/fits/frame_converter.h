#pragma once

#include "log_convert/log_job.h"

namespace scaliger {

/// What is kept of one FITS file.
struct Frame {
    QString file, object, filter;
    std::optional<double> exposureSeconds;
    QString writtenTime;
    Checked<Moment> middle = Message{};
};

/// Writes a log of FITS files, one row for each.
class FrameConverter : public Converter {
public:
    FrameConverter(std::vector<Frame> frames, QChar cellSeparator, bool decimalComma)
        : m_frames{std::move(frames)}, m_separator{cellSeparator}, m_decimalComma{decimalComma} {}

    Checked<LogTally> convert(const LogJob& job) override;
    LogPreview preview(const LogJob& job, int count) override;

private:
    QByteArray tableRow(const Frame& frame, const LogJob& job) const;

    std::vector<Frame> m_frames;
    QChar m_separator;
    bool m_decimalComma;
};

} // namespace scaliger
