"""Drives the page in Chromium. NESTOR_SCREENSHOTS=FOLDER keeps pictures."""
import base64
import contextlib
import os
import tempfile
import unittest
from pathlib import Path
from urllib.parse import urlencode

from browser import back_end, exit_unless_installed, start_browser
from server import PAGE_FILE, SOURCE, endless_problem, eventually

with contextlib.suppress(ImportError):
    from selenium import webdriver
    from selenium.webdriver.common.keys import Keys
    from selenium.webdriver.support.select import Select

DROP = """
const [name, bytes] = arguments;
const dataTransfer = new DataTransfer();
const content = Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0));
dataTransfer.items.add(new File([content], name));
document.body.dispatchEvent(
    new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
"""


class PageCase(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.browser = cls.enterClassContext(start_browser())
        cls.address, cls.searches = cls.enterClassContext(back_end(cls.browser))
        cls.browser.execute_cdp_cmd("Browser.setDownloadBehavior", {
            "behavior": "allow", "downloadPath": str(cls.folder)})

    def setUp(self):
        self.emulate(1000, "light")
        self.open()

    def tearDown(self):
        if folder := os.environ.get("NESTOR_SCREENSHOTS"):
            self.browser.save_screenshot(f"{folder}/{self._testMethodName}.png")
        # A breach of the content security policy is logged too.
        self.assertEqual(self.browser.get_log("browser"), [])

    def emulate(self, width, scheme):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": 1000, "deviceScaleFactor": 1,
            "mobile": False})
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {
            "features": [{"name": "prefers-color-scheme", "value": scheme}]})

    def open(self, **asked):
        self.browser.get("about:blank")
        self.browser.get(f"{self.address}#{urlencode(asked)}")

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def count(self, selector):
        return len(self.browser.find_elements("css selector", selector))

    def expect(self, selector, text):
        eventually(lambda: text in self.find(selector).text)

    def value(self, expression):
        return self.browser.execute_script(f"return {expression}")

    def ask(self, problem):
        self.find("#problem").clear()
        self.find("#problem").send_keys(problem, Keys.ENTER)

    def downloaded(self, name):
        """The browser may reserve the name with an empty file."""
        path = self.folder / name
        content = eventually(lambda: path.exists() and path.read_bytes())
        path.unlink()
        return content

    def drop(self, name, content):
        self.browser.execute_script(
            DROP, name, base64.b64encode(content).decode())


class Page(PageCase):
    def test_a_proof(self):
        self.ask("(<>p -> []q) -> [](p -> q)")
        self.expect("#verdict", "Valid in IKt: (◇p → □q) → □(p → q)")
        self.expect("#reading", "Read as (◇p → □q) → □(p → q)")
        leaf = self.find(".tree .sequent")
        self.find(".tree > .node > button.rule").click()
        self.assertFalse(leaf.is_displayed())
        self.find(".tree > .node > button.rule").click()
        self.assertTrue(leaf.is_displayed())

    def test_a_model(self):
        self.find("#examples a:nth-of-type(2)").click()
        self.expect("#verdict", "Invalid in IKt: ¬□¬p → ◇p")
        self.expect(".why", "w0 has no successor")
        self.find(".world").click()
        self.assertRegex(self.find(".facts").text,
                         "Holds at w0: ¬□¬p\nFails at w0: .*◇p")

    def test_a_syntax_error(self):
        self.find("#problem").send_keys("p -> (q & ) | r")
        self.expect("#reading", "line 1, column 11")
        self.assertEqual(
            self.find("#problem").get_attribute("aria-invalid"), "true")

    def test_a_note_names_a_control_of_the_page(self):
        self.ask("tff(l, logic, $modal == [$modalities == $modal_system_T])."
                 "tff(c, conjecture, p | ~p).")
        self.expect("#verdict", "Valid")
        self.expect("#reading", "tick Intuitionistic")
        self.find("#intuitionistic").click()
        self.find("#prove").click()
        self.expect("#verdict", "Invalid")

    def test_a_classical_model(self):
        menu = Select(self.find("#logic"))
        menu.select_by_value("IKtT4")
        self.find("#classical").click()
        self.assertEqual(menu.first_selected_option.text, "S4")
        self.ask("<>[]p -> []<>p")
        self.expect("#verdict", "Invalid in classical S4: ◇□p → □◇p")
        self.assertNotIn("≤", self.find("#answer").text)
        self.find("#classical").click()
        self.assertEqual(menu.first_selected_option.text, "IS4 (IKtT4)")

    def test_a_classical_certificate(self):
        self.open(problem="[a]p | ~[b]p", logic="a: S5; b: KD45", classical="yes")
        self.expect("#verdict", "Invalid in classical a: S5; b: KD45: ")
        self.find("#certificate").click()
        certificate = self.downloaded("certificate.pb")
        self.open()
        self.drop("a.pb", certificate)
        self.expect("#verdict", "Invalid in classical a: S5; b: KD45: ")

    def test_the_classical_cube(self):
        self.open(problem="classical; <>p -> []<>p", view="cube")
        self.expect("#verdict", "Valid in classical K5, and")
        self.assertNotIn("IK", self.find("#answer").text)
        self.find("[aria-label='invalid in S4']").click()
        self.expect("#verdict", "Invalid in classical S4")
        self.browser.back()
        self.expect("#verdict", "Valid in classical K5, and")

    def test_a_constructive_model(self):
        Select(self.find("#logic")).select_by_value("CK")
        self.ask("<P>p")
        self.expect("#verdict", "column 1: CK has no past")
        self.ask("<>false -> []false")
        self.expect("#verdict", "Invalid in CK: ◇⊥ → □⊥")
        self.expect("#evidence", "A world with ⊥ is fallible")

    def test_a_named_logic(self):
        eventually(lambda: self.count("option[value=GL]"))
        Select(self.find("#logic")).select_by_value("GL")
        self.ask("[]p -> [][]p")
        self.expect("#verdict", "Valid in GL: axiom □(□p → p) → □p; □p → □□p")
        self.expect("#evidence", "with p := p ∧ □p")

    def test_axioms(self):
        self.open(problem="[]q -> <>q", axioms="[]p -> p; p -> <>p")
        self.expect("#verdict", "Valid in IKt: axiom □p → p; axiom p → ◇p;")
        self.find("#axioms").send_keys(" &")
        self.expect("#reading", "Axioms: line 1")
        self.open(problem="q", axioms="p")
        self.expect("#verdict", "every problem is valid")

    def test_knowledge(self):
        self.open(problem="Kp -> p", logic="IS5")
        self.expect("#reading", "set Notation to epistemic")
        Select(self.find("#notation")).select_by_value("epistemic")
        self.find("#prove").click()
        self.expect("#verdict", "Valid in IS5: Kp → p")

    def test_a_note(self):
        self.find("#problem").send_keys("Gp -> p")
        self.expect("#reading", "Prior")
        Select(self.find("#notation")).select_by_value("prior")
        eventually(lambda: self.count(".note") == 0)
        Select(self.find("#logic")).select_by_value("IKtT")
        self.find("#prove").click()
        self.expect("#verdict", "Valid in IKtT: Gp → p")

    def test_a_stop(self):
        self.open(problem=endless_problem())
        self.expect("#progress", " of 60 s" if PAGE_FILE else " of 1000 s")
        self.find("#stop").click()
        self.expect("#verdict", "Stopped")
        eventually(lambda: not self.searches())
        self.ask("p -> p")
        self.expect("#verdict", "Valid")

    def test_a_shared_address_and_back(self):
        Select(self.find("#logic")).select_by_value("other")
        self.find("#logics").send_keys("a: IS5")
        self.ask("[a]p -> p & true")
        self.expect("#verdict", "Valid")
        address = self.browser.current_url
        self.ask("[b]p -> p")
        self.expect("#verdict", "Invalid")
        self.browser.back()
        self.expect("#verdict", "Valid")
        self.browser.get("about:blank")
        self.browser.get(address)
        self.expect("#verdict", "Valid in a: IKtTB4")
        self.assertEqual(self.value("[problem.value, logics.value]"),
                         ["[a]p -> p & true", "a: IS5"])

    def test_a_dropped_certificate(self):
        path = SOURCE / "certificates/iktt-proof.txtpb"
        self.drop("forged.txtpb", path.read_bytes().replace(b"IKT_T", b"IKT"))
        self.expect("#verdict", "rejected: ")
        self.drop("cut.pb", b"\x08\x01\x1a\x7f")
        self.expect("#verdict", "damaged")
        self.find("#file").send_keys(str(path))
        self.expect("#verdict", "Valid in IKtT")
        path = SOURCE / "certificates/modalities-model.txtpb"
        self.drop(path.name, path.read_bytes())
        self.expect("#verdict", f"The checker accepts {path.name}")
        self.assertGreater(self.count(".world"), 0)

    def test_an_atom_named_like_a_script_tag(self):
        name = '"<script>window.hit=1</script><img src=x onerror=hit=1>"'
        for problem, verdict in [(f"{name} -> {name}", "Valid"),
                                 (f"{name} {name}", "column"),
                                 (f"<{name}>{name} -> p", "Invalid")]:
            self.ask(problem)
            self.expect("#verdict", verdict)
            self.expect("#verdict", "<script>")
            self.assertEqual(self.count("main script, main img"), 0)
        self.find(".world").click()
        self.expect("#evidence", "<script>")
        self.assertEqual(self.count("main script, main img"), 0)
        self.assertIsNone(self.value("window.hit"))

    def test_the_cube_and_the_smallest_model(self):
        self.find("#problem").send_keys("<>[]p -> []<>p")
        self.find("#cube").click()
        self.expect("#verdict", "Valid in IKtB, IKt5, and")
        self.assertEqual(self.count(".cube a.valid"), 9)
        self.find('.cube [aria-label="invalid in IS4"]').click()
        self.expect("#verdict", "Invalid in IS4")
        self.find("#smallest").click()
        self.expect("#verdict", "No counter-model has fewer worlds")
        self.browser.back()
        self.browser.back()
        eventually(lambda: self.count(".cube a") == 15)

    def test_every_example_is_decided_without_a_note(self):
        for link in self.browser.find_elements("css selector", "#examples a"):
            self.browser.execute_script("verdict.replaceChildren()")
            link.click()
            self.expect("#verdict", "alid in")
            self.expect("#reading", "Read as")
            self.assertEqual(self.count(".note, .error"), 0)

    def test_the_exports(self):
        self.open(problem="p -> p")
        self.expect("#verdict", "Valid")
        self.browser.execute_cdp_cmd("Browser.grantPermissions", {
            "permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})
        self.find("#latex").click()
        self.expect("#exported", "Copied")
        self.assertIn("UnaryInf", self.value("navigator.clipboard.readText()"))
        self.find("#rocq").click()
        self.assertIn('"p" → "p"', self.downloaded("Claim.v").decode())
        self.find("#certificate").click()
        self.drop("c.pb", self.downloaded("certificate.pb"))
        self.expect("#verdict", "The checker accepts")

    def test_a_certificate_too_large_to_send_back(self):
        def enabled():
            return [self.find(button).is_enabled()
                    for button in ("#latex", "#rocq", "#certificate")]

        self.browser.execute_script(
            "problem.value = `false -> ${'p'.repeat(800000)}`; prove.click();"
            "problem.value = ''")
        self.expect("#exported", "Download it, and run 'nestor show")
        self.assertEqual(enabled(), [False, False, True])
        self.find("#certificate").click()
        self.assertGreater(len(self.downloaded("certificate.pb")), 800000)
        self.ask("p -> p")
        self.expect("#verdict", "p → p")
        self.assertEqual(enabled(), [True, True, True])

    def test_the_keyboard_alone(self):
        def press(*keys):
            self.browser.switch_to.active_element.send_keys(*keys)

        eventually(lambda: self.value("document.activeElement.id"))
        press("p | ", Keys.TAB)
        press(Keys.ENTER)
        press("p", Keys.ENTER)
        self.expect("#verdict", "Invalid in IKt: p ∨ ¬p")
        for _ in range(40):
            if self.value("document.activeElement.matches('.world')"):
                break
            webdriver.ActionChains(self.browser).send_keys(Keys.TAB).perform()
        webdriver.ActionChains(self.browser).send_keys(Keys.ENTER).perform()
        self.expect(".facts", "Fails at w0")

    def test_a_wide_proof_on_a_dark_phone(self):
        self.emulate(360, "dark")
        self.open(problem="(a|b) & (c|d) -> a&c | a&d | b&c | b&d")
        self.expect("#verdict", "Valid")
        self.assertLessEqual(
            self.value("document.documentElement.scrollWidth"), 360)
        tree = self.find(".tree")
        self.assertGreater(tree.get_property("scrollWidth"), 360)
        self.browser.execute_script("arguments[0].scrollLeft = 0", tree)
        self.assertGreaterEqual(self.find(".sequent").rect["x"], 0)
        self.assertEqual(
            self.value("getComputedStyle(document.body).backgroundColor"),
            "rgb(21, 24, 29)")

    def test_a_model_on_a_dark_phone(self):
        self.emulate(360, "dark")
        self.open(problem="[a]p -> [b][a]p", logic="a: IS5; b: IS5")
        self.expect("#verdict", "Invalid")
        self.assertLessEqual(
            self.value("document.documentElement.scrollWidth"), 360)


if __name__ == "__main__":
    exit_unless_installed()
    unittest.main(warnings="ignore")
