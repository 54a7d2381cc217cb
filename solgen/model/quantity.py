"""The base of everything that has a value: an answer, a cell, a label, an entry of `expect`."""

from solgen.model.units import Dimension


class Quantity:
    """It says what is meant, and holds no value. Three tables, which topics may add to, know more about it:

    `study.values.exact_value` takes it from the working, `checks.values.reference_value` from the independent numeric
    solution, and `page.lettering.quantities.lettered` gives its name and positive sense on the page.
    """

    @property
    def dimension(self) -> Dimension:
        raise NotImplementedError
