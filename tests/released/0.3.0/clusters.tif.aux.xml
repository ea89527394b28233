<PAMDataset>
  <PAMRasterBand band="1">
    <Description>cluster</Description>
    <CategoryNames>
      <Category>nodata</Category>
      <Category>cluster_1</Category>
      <Category>cluster_2</Category>
      <Category>cluster_3</Category>
    </CategoryNames>
  </PAMRasterBand>
</PAMDataset>
