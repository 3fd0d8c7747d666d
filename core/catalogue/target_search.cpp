#include "catalogue/target_search.h"

#include "catalogue/catalogue.h"
#include "catalogue/designations.h"
#include "catalogue/kept_names.h"
#include "catalogue/object_tables.h"
#include "catalogue/target_names.h"
#include "text/cursor.h"

#include <QSet>

namespace scaliger {
namespace {

/// Returns the object's common name, in the current language if it has one there, or else an empty string.
QString commonNameOf(const QString& id) {
    QString found;
    for (const CommonName& each : commonObjectNames()) {
        if (each.designation != id) continue;
        if (each.language == currentLanguage()) return each.name;
        if (found.isEmpty()) found = each.name;
    }
    return found;
}

class CompletionList {
public:
    explicit CompletionList(std::size_t count) : m_count{count} {}

    /// Adds a name if there is room, it means one object, and that object is not listed yet.
    void offer(const QString& name) {
        const auto target = m_completions.size() < m_count ? targetNamed(name) : std::nullopt;
        if (!target || m_keys.contains(target->key())) return;
        m_keys << target->key();
        QString remark = commonNameOf(target->id);
        if (remark.isEmpty() || remark == name) remark = target->id;
        const bool addsNothing = remark == name || std::holds_alternative<Body>(target->object);
        m_completions.push_back({name, addsNothing ? QString{} : remark});
    }
    const std::vector<TargetCompletion>& completions() const { return m_completions; }

private:
    std::size_t m_count;
    std::vector<TargetCompletion> m_completions;
    QSet<QString> m_keys;
};

void offerCatalogueNumbers(CompletionList& list, const QString& typed) {
    const QString number = catalogueNumber(typed);
    if (number.isEmpty()) return;
    list.offer(number);
    for (char digit = '0'; digit <= '9'; ++digit)
        list.offer(number + digit);
    for (const QString& designation : designationsStartingWith(number, 20))
        list.offer(designation);
}

/// Completes the constellation after a letter or a number: "bet Pe" gives β Peg and β Per.
void offerStars(CompletionList& list, const QString& typed) {
    for (const QString& designation : starDesignations(typed))
        list.offer(designation);
    if (!typed.contains(' ')) return;
    const QStringList letters = starLetters(typed.section(' ', 0, 0));
    const QString start = lookupKey(typed.section(' ', 1));
    for (const QString& letter : letters)
        for (const Constellation& figure : constellations()) {
            if (!figure.designation.startsWith(start, Qt::CaseInsensitive) &&
                !lookupKey(figure.genitive).startsWith(start))
                continue;
            list.offer(letter + ' ' + figure.designation);
            if (letter.size() == 1 && letter.front().isLetter())
                for (char digit = '1'; digit <= '9'; ++digit)
                    list.offer(letter + digit + ' ' + figure.designation);
        }
}

/// Offers the matching common names, those of the current language first.
template <class Matches> void offerCommonNames(CompletionList& list, const Matches& matches) {
    for (const bool inCurrentLanguage : {true, false})
        for (const CommonName& each : commonObjectNames())
            if ((each.language == currentLanguage()) == inCurrentLanguage && matches(each.key)) {
                list.offer(each.name);
                list.offer(each.designation); // This has an effect only if the name is ambiguous.
            }
}

} // namespace

std::vector<TargetCompletion> completeTargetName(const QString& typed, std::size_t count) {
    const QString key = !checkLength(typed) || typed.contains('=') ? QString{} : lookupKey(typed);
    if (key.isEmpty()) return {};
    CompletionList list{count};
    for (const Body body : allBodies)
        if (lookupKey(bodyName(body)).startsWith(key)) list.offer(bodyName(body));
    for (const Target& kept : keptTargets())
        if (lookupKey(kept.name).startsWith(key)) list.offer(kept.name);
    offerCatalogueNumbers(list, typed);
    offerCommonNames(list, [&](const QString& each) { return each == key; });
    offerStars(list, typed.simplified());
    offerCommonNames(list, [&](const QString& each) { return each.startsWith(key); });
    if (key.size() >= 3) offerCommonNames(list, [&](const QString& each) { return each.contains(key); });
    return list.completions();
}

} // namespace scaliger
