#pragma once

#include <QObject>

namespace scaliger {

/// Asks the desktop to keep the screen on for as long as it lives. Where no desktop answers, nothing happens.
class KeepAwake : public QObject {
public:
    KeepAwake();
    ~KeepAwake() override;

private:
    std::optional<uint> m_cookie;
};

} // namespace scaliger
