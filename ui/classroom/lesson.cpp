#include "ui/classroom/lesson.h"

#include "store/lesson_text.h"

namespace scaliger {

QLabel* prose(const QString& text, Tone tone) {
    QLabel* made = paragraph(text, tone);
    made->setFont(fontOfSize(px(15)));
    return made;
}

void Lesson::compose(const QString& key, QLayout* stage, QLayout* aside) {
    const QStringList lines = lessonText(key).split('\n');
    QLabel* title = paragraph(lines.front(), Tone::Title);
    title->setForegroundRole(QPalette::Link);
    QBoxLayout* text = column({title}, 9);
    for (const QString& line : lines.sliced(1))
        text->addWidget(prose(line));
    if (aside) text->addLayout(aside);
    text->addStretch(1);
    text->setContentsMargins(0, 0, px(6), 0);
    QWidget* words = holder(text);
    words->setAccessibleName(lines.front());
    QWidget* side = scrolling(words);
    QWidget* figure = holder(stage);
    for (QWidget* part : {side, figure})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(row({{side, 7}, {figure, 13}}, 16));
}

void Lesson::goTo(DayTime utc) const {
    if (const auto read = checkedWallTime(utc, Duration{}, Scale::Utc, session().timeContext()))
        session().goTo(read->times);
}

} // namespace scaliger
