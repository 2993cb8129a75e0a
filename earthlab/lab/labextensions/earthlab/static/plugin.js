// Puts Start and Present on each notebook's toolbar, and joins the extension's parts.

import { Chapter } from "./chapter.js";
import { KernelKeeper } from "./kernels.js";
import { landOnSections } from "./links.js";
import { waitForSlowWidgets } from "./patience.js";
import { describePictures } from "./pictures.js";
import { layOutEveryCell } from "./place.js";
import { present } from "./presentation.js";

const NARROW_WINDOW = 760; // px: below this, the file list leaves a chapter no room

export async function makePlugin(sharedPackage) {
  const { ILabShell } = await sharedPackage("@jupyterlab/application");
  const { CodeCell } = await sharedPackage("@jupyterlab/cells");
  const { PageConfig } = await sharedPackage("@jupyterlab/coreutils");
  const { INotebookTracker, NotebookActions } = await sharedPackage("@jupyterlab/notebook");
  const { KernelAPI } = await sharedPackage("@jupyterlab/services");
  const { ToolbarButton } = await sharedPackage("@jupyterlab/ui-components");
  const { Widget } = await sharedPackage("@lumino/widgets");

  function addButtons(chapter) {
    const startButton = new ToolbarButton({
      label: "Start",
      tooltip: "Start: make the pictures and questions live",
      onClick: () => chapter.start(),
    });
    const presentButton = new ToolbarButton({
      label: "Present",
      tooltip: "Present: show this notebook as slides",
      onClick: () => present(chapter),
    });
    startButton.addClass("earthlab-start");
    presentButton.addClass("earthlab-present");
    chapter.panel.toolbar.insertItem(0, "earthlab-start", startButton);
    chapter.panel.toolbar.insertItem(1, "earthlab-present", presentButton);
  }

  function activate(app, notebooks, labShell) {
    waitForSlowWidgets();
    landOnSections(app.commands, notebooks);
    const keeper = new KernelKeeper(app.serviceManager, KernelAPI, {
      liveChapters: Number(PageConfig.getOption("earthlabLiveChapters")) || Infinity,
      idleMinutes: Number(PageConfig.getOption("earthlabIdleMinutes")) || Infinity,
    });
    let isFirstChapter = true;

    /** Hide the file list once, so that a reader who brings it back keeps it, if there is room. */
    async function giveRoom({ isOfTheCourse }) {
      const wanted = (isOfTheCourse && isFirstChapter) || window.innerWidth < NARROW_WINDOW;
      if (isOfTheCourse) isFirstChapter = false;
      await app.restored;
      if (wanted) labShell?.collapseLeft();
    }

    notebooks.widgetAdded.connect(async (_, panel) => {
      const chapter = new Chapter(panel, { CodeCell, NotebookActions, Widget });
      addButtons(chapter);
      await panel.context.ready;
      if (chapter.usesEarthlab) {
        panel.addClass("earthlab-chapter");
        layOutEveryCell(panel.content);
      }
      describePictures(panel);
      if (chapter.isOfTheCourse) keeper.watch(chapter);
      if (chapter.usesEarthlab) await giveRoom(chapter);
    });
  }

  return {
    id: "earthlab:plugin",
    description: "Start and Present buttons for the earthlab course.",
    autoStart: true,
    requires: [INotebookTracker],
    optional: [ILabShell],
    activate,
  };
}
