"""Write, read, change and validate SBML. This is the only package that imports libsbml.

Importing tellurium or libsedml after libsbml swaps the classes behind libsbml's math and XML nodes. So nothing
here walks those nodes: libsbml converts and validates, and lxml does the reading and writing.
"""
