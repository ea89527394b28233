<PAMDataset>
  <Metadata domain="IMAGE_STRUCTURE">
    <MDI key="INTERLEAVE">BAND</MDI>
  </Metadata>
  <Metadata domain="ENVI">
    <MDI key="bands">3</MDI>
    <MDI key="byte_order">0</MDI>
    <MDI key="data_type">4</MDI>
    <MDI key="file_type">ENVI Standard</MDI>
    <MDI key="header_offset">0</MDI>
    <MDI key="interleave">bsq</MDI>
    <MDI key="lines">20</MDI>
    <MDI key="samples">24</MDI>
  </Metadata>
  <Metadata>
    <MDI key="HYPERUNMIX_ALGORITHM">abundances</MDI>
    <MDI key="HYPERUNMIX_FORMAT">3</MDI>
    <MDI key="HYPERUNMIX_FRACTIONS">fractions.bsq</MDI>
    <MDI key="HYPERUNMIX_IMAGE">cube.tif</MDI>
    <MDI key="HYPERUNMIX_OUTPUT">abundances</MDI>
    <MDI key="HYPERUNMIX_PARAMETERS">{"method": "fcls", "brightness": "keep", "weighting": "none", "seed": 0, "screen": false, "source": {"path": "/tmp/tmpras3srqw/release/cube.tif"}, "endmembers": "spectra.csv", "class_field": "name"}</MDI>
    <MDI key="HYPERUNMIX_VERSION">0.3.0</MDI>
  </Metadata>
  <PAMRasterBand band="1">
    <Description>grass</Description>
    <NoDataValue le_hex_equiv="000000000000F87F">nan</NoDataValue>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>soil; dry</Description>
    <NoDataValue le_hex_equiv="000000000000F87F">nan</NoDataValue>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>Kaolinit ä</Description>
    <NoDataValue le_hex_equiv="000000000000F87F">nan</NoDataValue>
  </PAMRasterBand>
</PAMDataset>
