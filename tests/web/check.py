"""Try what Scaliger writes for a class in the programs that read it. `./run check-web` passes the build's folder."""

import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select

BUILD = Path(sys.argv.pop(1)).resolve()
SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)
ENVIRONMENT = {"PATH": "/usr/bin:/bin", "HOME": SCRATCH.name, "XDG_RUNTIME_DIR": SCRATCH.name, "LANG": "C.UTF-8"}


def run(*command: object) -> str:
    return subprocess.check_output([str(word) for word in command], cwd=FOLDER, env=ENVIRONMENT, text=True)


run(BUILD / "tests" / "write_samples")
SAMPLES = json.loads((FOLDER / "samples.json").read_text())


# One request finds them all, since each request to the browser is slow.
PARTS_OF_EXERCISES = """return [...document.querySelectorAll('.exercise')].map(each => [
    [...each.querySelectorAll('select, input:not([type])')].map(box => [box, box.tagName === 'SELECT']),
    each.querySelector('[type=submit]'), each.querySelector('.verdict')])"""


@dataclass
class Exercise:
    boxes: list[tuple[Any, bool]]  # Each with whether it is a list of choices.
    check_button: Any
    verdict: Any

    def answer(self, texts: list[str]) -> str:
        for (box, is_list), text in zip(self.boxes, texts + [""] * len(self.boxes)):
            if is_list:
                Select(box).select_by_visible_text(text)
            else:
                box.send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)
        self.check_button.send_keys(Keys.ENTER)
        return str(self.verdict.get_property("textContent"))


class WebPage(unittest.TestCase):
    def setUp(self) -> None:
        options = webdriver.ChromeOptions()
        # No name resolves, so the browser reaches nothing.
        for flag in ("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND",
                     "--no-proxy-server", "--disable-background-networking"):
            options.add_argument(flag)
        # Chromium's sandbox cannot start as root.
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": 360, "height": 740}})
        self.browser = webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)
        self.addCleanup(self.browser.quit)

    def find(self, selector: str) -> Any:
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def open_sheet(self, page: str, sheet: int) -> list[Exercise]:
        self.browser.get((FOLDER / f"{page}.html").as_uri())
        Select(self.find("#sheet")[0]).select_by_value(str(sheet))
        return [Exercise(*parts) for parts in self.browser.execute_script(PARTS_OF_EXERCISES)]

    def test_verdicts_equal_the_windows(self) -> None:
        verdicts = []
        for page, answers in SAMPLES["pages"].items():
            shown = None
            for each in answers:
                if each["sheet"] != shown:
                    exercises, shown = self.open_sheet(page, each["sheet"]), each["sheet"]
                verdicts.append(exercises[each["exercise"]].answer(each["boxes"])[2:])
                self.assertEqual(verdicts[-1], each["verdict"], (page, each))
        print(f"{len(verdicts)} answers got {len(set(verdicts))} different verdicts.")
        self.assertGreater(len(verdicts), 300)
        self.assertGreater(len(set(verdicts)), 20)

    def test_progress_is_kept_and_a_name_stays_text(self) -> None:
        # 15 March 2010 was a Monday.
        self.assertIn("✓", self.open_sheet("sheets0", 0)[2].answer(["Monday"]))
        self.browser.refresh()
        report = self.find(".report")[0].text
        self.assertIn('</script><b>Zoé & "co" %2', report)
        self.assertIn("Right: 1 of 8", report)
        self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource').length"), 0)

    def test_it_fits_a_phone_with_doubled_text_and_names_its_controls(self) -> None:
        for page in SAMPLES["pages"]:
            self.open_sheet(page, 0)
            self.browser.execute_script("document.documentElement.style.fontSize = '200%'")
            self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)
            for control in self.find("input, select, button, img"):
                self.assertTrue(control.accessible_name)
        self.open_sheet("sheets0", 0)
        spoken = [each.get_attribute("textContent") for each in self.find(".spoken")]
        self.assertTrue(any(text.startswith("A equals the whole part of, Y divided by 100") for text in spoken))


class OtherFiles(unittest.TestCase):
    def test_moodle_gives_numbers_the_same_feedback(self) -> None:
        """As Moodle does, take the first answer within its tolerance."""
        checked = 0
        for page, answers in SAMPLES["pages"].items():
            questions = [each for each in ElementTree.parse(FOLDER / f"{page}.xml").getroot()
                         if each.get("type") != "category"]
            sheets = answers[-1]["sheet"] + 1
            for each in answers:
                question = questions[each["exercise"] * sheets + each["sheet"]]
                is_days = "decimal hours" not in question.findtext("questiontext/text", "")
                if question.get("type") == "numerical" and is_days:
                    typed = float(each["boxes"][0].replace(",", ""))
                    first = next(answer for answer in question.iter("answer") if answer.findtext("text") == "*" or abs(
                        float(answer.findtext("text", "")) - typed) <= float(answer.findtext("tolerance", "")))
                    self.assertEqual(first.findtext("feedback/text"), f"<p>{each['verdict']}</p>")
                    checked += 1
                self.assertIn("100", [answer.get("fraction") for answer in question.iter("answer")])
        self.assertGreater(checked, 100)

    def test_copied_formulas_run(self) -> None:
        for formula in SAMPLES["formulas"]:
            (FOLDER / "cells.tsv").write_text(formula["cells"])
            run("ssconvert", "--recalc", "cells.tsv", "values.csv")
            in_sheet = (FOLDER / "values.csv").read_text().split(",")[-1]
            for result in (run(sys.executable, "-c", formula["python"]), in_sheet):
                gap = float(result) - formula["result"]
                self.assertAlmostEqual((gap + 12) % 24 - 12 if formula["sidereal"] else gap, 0, 6, formula)

    def test_paper_keeps_its_brackets_and_has_no_small_type(self) -> None:
        for topic in ("sky", "sidereal-time", "julian-day"):
            run(BUILD / "bin" / "scaliger", "--worksheet", "a.pdf", "--topic", topic, "--summary", "b.pdf")
            for name in ("a.pdf", "b.pdf"):
                sizes = re.findall(r' size="(\d+)"', run("pdftohtml", "-xml", "-zoom", 3, "-stdout", name))
                self.assertGreaterEqual(min(map(int, sizes)), 3 * 10)
        self.assertIn("A = [Y/100] = [1993/100] = 19", run("pdftotext", "a.pdf", "-"))


if __name__ == "__main__":
    unittest.main()
