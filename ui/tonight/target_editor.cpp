#include "catalogue/target_names.h"
#include "ui/tonight/views.h"
#include "ui/widgets/form.h"

namespace scaliger {

namespace {

/// Gives the target the elements of these fields, or none if they are empty. Returns false if they are refused.
bool takeElements(Target& target, Form& form, QLineEdit& elements, QLineEdit& source) {
    target.elements.reset();
    if (elements.text().trimmed().isEmpty()) return true;
    const auto read = readElements(elements.text());
    if (!form.check(&elements, read) || !form.check(&source, checkLength(source.text()))) return false;
    Elements withSource = *read;
    withSource.source = source.text().simplified();
    target.elements = std::make_shared<const Elements>(withSource);
    return true;
}

} // namespace

void editTarget(QWidget* parent, Session& session, const Target& target) {
    auto* form = new Form;
    QLineEdit* name = named(form->addLine(Words::tr("Name"), target.name), "targetName");
    QLineEdit* coordinates = nullptr;
    if (const auto* star = std::get_if<FixedStar>(&target.object))
        coordinates = named(form->addLine(Words::tr("Coordinates (J2000)"),
                                          coordinatesText(Equatorial::of(star->direction)), "05:35:17 -05:23:28"),
                            "targetCoordinates");
    QLineEdit* elements = nullptr;
    QLineEdit* source = nullptr;
    if (coordinates) {
        elements = named(form->addLine(Words::tr("Elements, if it varies"),
                                       target.elements ? target.elements->text() : QString{},
                                       Words::tr("Like %1").arg("HJD 2457675.72 + 2.867343 E")),
                         "targetElements");
        source = named(form->addLine(Words::tr("Their source"), target.elements ? target.elements->source : QString{}),
                       "targetSource");
    }
    const auto lastSeen = std::make_shared<Target>(target); // Another window may rename it meanwhile.
    const auto save = [=, &session, shownCoordinates = coordinates ? coordinates->text() : QString{}] {
        Target edited = target;
        edited.name = name->text().simplified();
        if (!form->check(name, edited.name.isEmpty() ? Message{Words::tr("Give the target a name.")}
                                                     : checkLength(edited.name)))
            return false;
        // Coordinates that were not touched keep all their digits, and a catalogue's star keeps its proper motion.
        if (coordinates && coordinates->text() != shownCoordinates) {
            const auto place = readCoordinates(coordinates->text());
            if (!form->check(coordinates, place)) return false;
            edited = fixedTarget(edited.name, *place);
        }
        if (elements && !takeElements(edited, *form, *elements, *source)) return false;
        Observing& observing = session.observing();
        if (!observing.isListed(target.key())) return form->check(name, observing.addTargets({edited}));
        const Checked<> replaced = observing.replaceTarget(*lastSeen, edited);
        const auto listed = std::ranges::find(observing.targets(), target.key(), &Target::key);
        const bool isListed = listed != observing.targets().end();
        if (replaced || (isListed && listed->name == lastSeen->name)) return form->check(name, replaced);
        if (isListed) {
            *lastSeen = *listed;
            return form->check(
                name,
                Message{Words::tr(
                            "Another Scaliger window has renamed this target %1. Save again to use your name instead.")
                            .arg(inQuotes(listed->name))});
        }
        return form->check(name,
                           Message{replaced.error().text + ' ' + Words::tr("Save again to add yours to the list.")});
    };
    openFormDialog(parent, Words::tr("Edit the target"), form, Words::tr("Save"), save, 620);
    name->selectAll();
    name->setFocus();
}

} // namespace scaliger
