#pragma once

#include "engine/calculations/job_kind.h"
#include "engine/project/project.h"
#include "ui/document/worker.h"

#include <QUndoStack>

namespace gradeline {

/// Another point that the user is trying, beside the design.
struct Exploration {
    Inputs change;
    Calculation calculation;
    Outcome outcome;
};

/// The open project, the calculation in view and its outcome. Every change to the project is an undo command.
class Document : public QObject {
    Q_OBJECT

public:
    /// The project has at least one calculation, here and after every edit.
    Document(Project project, Formatter formatter);

    [[nodiscard]] const Project& project() const { return m_state.project; }
    [[nodiscard]] std::size_t index() const { return m_state.index; }
    [[nodiscard]] const Calculation& calculation() const { return *project().calculations[index()]; }
    /// While a long simulation is running, the outcome lacks the surge.
    [[nodiscard]] const Outcome& outcome() const { return m_outcome; }
    [[nodiscard]] bool isSimulating() const { return m_evaluationWorker.isBusy(); }
    /// Returns null while there is no result.
    [[nodiscard]] const Result* result() const { return m_outcome.result ? &*m_outcome.result : nullptr; }
    [[nodiscard]] const JobKind& kind() const { return *calculation().kind; }
    /// In a job with several parts, such as the reaches of a line, the result is that of this part.
    [[nodiscard]] std::size_t selectedPart() const { return m_selectedPart; }
    void selectPart(std::size_t part);
    /// The catalogue holds the built-in series, those of the user's library, and the project's own, which go first.
    [[nodiscard]] const Catalogue& catalogue() const { return m_catalogue; }
    /// The formatter has the units of the calculation in view.
    [[nodiscard]] const Formatter& formatter() const { return m_formatter; }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    /// Changes the calculation in view. Successive edits with the same key are undone as one, until `endMerging`.
    void edit(const std::function<void(Calculation&)>& change, std::string_view mergeKey = {});
    /// Changes the project. Through its second argument, the function can choose which calculation is in view.
    void editProject(const std::function<void(Project&, std::size_t&)>& change);
    void endMerging() { ++m_mergeRun; }
    /// Commits what is still being typed into a cell. A shortcut or a tool leaves the focus there, so each calls this.
    void finishTyping() { Q_EMIT finishTypingRequested(); }
    /// Throws an Error if the project would have too many calculations.
    void requireRoomFor(std::size_t calculations) const;
    /// Adds calculations after the one in view, and shows the first. Throws an Error if there is no room for them.
    void insert(const std::vector<Calculation>& calculations);
    /// Tries the inputs of a click or a drag, without changing the project. Any edit ends the exploration.
    void explore(const Inputs& change);
    [[nodiscard]] const std::optional<Exploration>& exploration() const { return m_exploration; }
    /// Returns the result of the point that is being tried, or null if there is none.
    [[nodiscard]] const Result* explored() const;
    void stopExploring();
    /// Makes the point that is being tried the design.
    void applyExploration();
    /// Returns whether the project is still as it was started, with one calculation and no edit.
    [[nodiscard]] bool isUntouched() const {
        return m_undoStack.count() == 0 && m_undoStack.isClean() && project().calculations.size() == 1;
    }

    void select(std::size_t index);
    /// Starts afresh with another project.
    void reset(Project project);
    /// The listeners have to be rebuilt afterwards.
    void setFormatter(const Formatter& formatter);
    [[nodiscard]] const std::vector<SeriesPointer>& library() const { return m_library; }
    void setLibrary(std::vector<SeriesPointer> library);

Q_SIGNALS:
    /// The calculation in view or its outcome has changed.
    void changed();
    /// The names or the order of the calculations have changed, or another one is in view.
    void listChanged();
    /// The point that is being tried has changed.
    void explorationChanged();
    /// An open editor has to hand over its text now.
    void finishTypingRequested();

private:
    class Change;

    struct State {
        Project project;
        std::size_t index = 0;
    };

    void setState(State state, bool seriesChanged = false);
    void rebuildCatalogue();
    void evaluateCalculation();
    void setFullOutcome(const Outcome& full);

    State m_state;
    Formatter m_formatter;
    std::vector<SeriesPointer> m_library;
    Catalogue m_catalogue;
    std::size_t m_selectedPart = 0;
    Outcome m_outcome;
    std::optional<Exploration> m_exploration;
    QUndoStack m_undoStack;
    int m_mergeRun = 0;
    Worker m_evaluationWorker;
    Worker m_explorationWorker;
};

} // namespace gradeline
