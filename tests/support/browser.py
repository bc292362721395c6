"""Real Chromium, for the tests of the HTML pages."""

import json
import os
import subprocess
import sys

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
)


def make_report(folder, *arguments):
    command = [sys.executable, "-m", "conformance", "report", *arguments, "--output", "report.html"]
    subprocess.run(command, cwd=folder, check=True, timeout=120)
    return (folder / "report.html").as_uri()


@pytest.fixture(scope="session")
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = "/usr/bin/chromium"
    for flag in (*FLAGS, *(["--no-sandbox"] if os.geteuid() == 0 else [])):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService("/usr/bin/chromedriver")) as driver:
        yield driver


class Page:
    def __init__(self, driver):
        self.driver = driver

    def open(self, address, width=1280, scheme="light"):
        self.driver.execute_cdp_cmd(
            "Emulation.setDeviceMetricsOverride",
            {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False},
        )
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
        self.driver.get("about:blank")
        self.driver.get(address)

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent)"
        return self.driver.execute_script(script, selector)

    def press(self, *keys):
        ActionChains(self.driver).send_keys(*keys).perform()

    def until(self, condition):
        WebDriverWait(self.driver, 10, poll_frequency=0.05).until(lambda _: condition())

    @property
    def focused(self):
        return self.driver.switch_to.active_element

    @property
    def listed(self):
        return self.texts("#list code")

    def is_in_view(self, element):
        """Whether its start is on the screen, with nothing over it."""
        script = """
            const box = arguments[0].getClientRects()[0];
            return arguments[0].contains(document.elementFromPoint(box.x + 3, box.y + 6));
        """
        return self.driver.execute_script(script, element)

    def requests(self):
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        return {e["params"]["request"]["url"] for e in events if e["method"] == "Network.requestWillBeSent"}


@pytest.fixture
def page(chromium):
    """Whatever a test does, the console stays empty and only the report is loaded."""
    page = Page(chromium)
    chromium.get("about:blank")
    page.requests()
    yield page
    assert chromium.get_log("browser") == []
    loaded = {url for url in page.requests() if not url.startswith(("data:", "chrome:"))}
    assert loaded and all(url.startswith("file:") and url.endswith("/report.html") for url in loaded)
