"""Addresses of the second release's page, as people shared them. Add some, but change none."""
import unittest

from browser import exit_unless_installed, start_browser
from server import Server, eventually

# Each with the first word of its verdict, and some more that the page then shows.
ADDRESSES = [
    ("#problem=p+%7C+%7Ep", "Invalid", "p ∨ ¬p"),
    ("#problem=(◇p → □q) → □(p → q)", "Valid", "(◇p → □q) → □(p → q)"),
    ("#problem=%5B%5Dp+-%3E+%5B%5D%5B%5Dp&logic=IKtT4", "Valid", "□p → □□p"),
    ("#problem=[a]p → [a][a]p&logic=a: IS5; b: IS5", "Valid", "[a]p → [a][a]p"),
    ("#problem=p → GPp&notation=prior", "Valid", "p → GPp"),
    ("#problem=p ∨ ¬p&classical=yes", "Valid", "p ∨ ¬p"),
    ("#problem=□p → □□p&view=cube", "Valid", "IKtD45"),
    ("#problem=p ∨ ¬p&view=smallest", "Invalid", "fewer worlds"),
    ("?problem=%5B%5Dp+-%3E+p&logic=IKtT", "Valid", "□p → p"),
]


class Addresses(unittest.TestCase):
    def test_each_asks_what_it_asked(self):
        server = self.enterContext(Server())
        browser = self.enterContext(start_browser())
        for address, verdict, part in ADDRESSES:
            with self.subTest(address):
                browser.get("about:blank")
                browser.get(f"{server.address}/{address}")
                shown = eventually(lambda: browser.find_element("id", "verdict").text)
                self.assertRegex(shown, f"^{verdict}")
                self.assertIn(part, browser.find_element("id", "answer").text)


if __name__ == "__main__":
    exit_unless_installed()
    unittest.main(warnings="ignore")
