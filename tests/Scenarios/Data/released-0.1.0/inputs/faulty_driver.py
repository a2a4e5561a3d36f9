"""The released example driver with one fault: a service never gets onUnbind."""
import sys

sys.dont_write_bytecode = True
import driver

driver.Host.on_unbind = lambda self, service, binding: None
driver.main()
