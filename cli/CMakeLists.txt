# The calculator.
